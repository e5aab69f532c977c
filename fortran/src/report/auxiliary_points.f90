!> The RMS at ten points on a sphere around a solution, which shows whether it lies in a minimum.
module auxiliary_points
   use arithmetic, only: sp
   use evaluation, only: data_set_t, hypocentre_t, trial_t
   use geometry, only: minute_lengths_t, minute_lengths, wrapped
   use output_files, only: output_file_t
   use printed_origins, only: angle_t, split_angle
   use settings, only: probe_km, ceiling_km
   use text_lines, only: line_t
   use weighting, only: least_readings
   implicit none(type, external)
   private
   public :: list_auxiliary_points

   real(sp), parameter :: north(10) = [1, 1, 1, 1, 0, 0, -1, -1, -1, -1], east(10) = [1, -1, 1, -1, 0, 0, 1, -1, 1, -1], &
      down(10) = [-1., -1., 1., 1., -1.732, 1.732, -1., -1., 1., 1.]
   !> The differences are laid out as a cube in perspective.
   integer, parameter :: column(10) = [61, 79, 65, 83, 70, 74, 61, 79, 65, 83]

contains

   !> Leaves `trial` at the last point.
   subroutine list_auxiliary_points(file, set, is_fixed, trial, completed)
      type(output_file_t), intent(inout) :: file
      type(data_set_t), intent(in) :: set
      logical, intent(in) :: is_fixed  !! INST 9, whose origin time leaves a bias in the residuals
      type(trial_t), intent(inout) :: trial
      logical, intent(out) :: completed  !! false if too few readings have weight at some point

      type(hypocentre_t) :: centre
      type(minute_lengths_t) :: minute
      type(line_t) :: line
      real(sp) :: central_rms_s
      integer :: i

      centre = trial%at
      minute = minute_lengths(centre%latitude_min)
      central_rms_s = sqrt(trial%misfit_s2)
      if (is_fixed) central_rms_s = sqrt(trial%mean_square(trial%bias_s))
      call file%skip(1)
      call file%put('       LAT       LON         Z     AVRPS       RMS                      DRMS')
      call file%skip(1)
      do i = 1, size(column)
         associate (probe => set%setup%test(probe_km))
            trial%at%latitude_min = centre%latitude_min + north(i)*(probe/minute%north_km)
            trial%at%longitude_min = centre%longitude_min + east(i)*(probe/minute%east_km)
            trial%at%depth_km = max(centre%depth_km + down(i)*probe, set%setup%test(ceiling_km))
         end associate
         call trial%weigh(set)
         completed = trial%used >= least_readings
         if (.not. completed) return
         call trial%find_bias()
         if (i == 5) call file%skip(1)
         line = point_line(trial, i, central_rms_s)
         call file%put_line(line)
         if (i == 5) then
            call line%fixed(41, 50, 2, central_rms_s)
            call line%text(74, '0.00')
            call file%put_line(line)
         end if
         if (i == 6) call file%skip(1)
      end do
   end subroutine list_auxiliary_points

   pure function point_line(trial, i, central_rms_s) result(line)
      type(trial_t), intent(in) :: trial
      integer, intent(in) :: i
      real(sp), intent(in) :: central_rms_s
      type(line_t) :: line

      type(angle_t) :: latitude, longitude
      real(sp) :: rms_s

      latitude = split_angle(trial%at%latitude_min)
      longitude = split_angle(wrapped(trial%at%longitude_min))
      rms_s = sqrt(trial%mean_square(trial%bias_s))
      call line%fixed(1, 10, 2, latitude%minutes)
      call line%fixed(11, 20, 2, longitude%minutes)
      call line%fixed(21, 30, 2, trial%at%depth_km)
      call line%fixed(31, 40, 2, trial%bias_s)
      call line%fixed(41, 50, 2, rms_s)
      if (down(i) > 0) call line%text(column(i) - 1, '(      )')
      call line%fixed(column(i), column(i) + 5, 2, rms_s - central_rms_s)
   end function point_line

end module auxiliary_points

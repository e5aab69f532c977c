!> The print file's echo of the set-up cards.
module setup_echo
   use arithmetic, only: sp
   use crusts, only: crust_t
   use networks, only: network_t
   use output_files, only: output_file_t
   use settings, only: settings_t, standard_tests
   use text_lines, only: line_t
   implicit none(type, external)
   private
   public :: echo_resets, echo_stations, echo_layers, echo_control

contains

   subroutine echo_resets(file, setup)
      type(output_file_t), intent(inout) :: file
      type(settings_t), intent(in) :: setup

      call file%put(repeat(' ', 40)//setup%heading)
      call echo_tests(file, ' STANDARD ', standard_tests)
      if (setup%has_resets) call echo_tests(file, ' RESET TO ', setup%test)
   end subroutine echo_resets

   subroutine echo_tests(file, title, tests)
      type(output_file_t), intent(inout) :: file
      character(len=*), intent(in) :: title
      real(sp), intent(in) :: tests(:)

      type(line_t) :: line
      integer :: i, start

      call file%put(title)
      do i = 1, size(tests)
         start = 13*mod(i - 1, 5)
         call line%whole(start + 1, start + 4, i)
         call line%fixed(start + 5, start + 13, 4, tests(i))
         if (mod(i, 5) == 0) call file%put_line(line)
      end do
   end subroutine echo_tests

   subroutine echo_stations(file, network)
      type(output_file_t), intent(inout) :: file
      type(network_t), intent(in) :: network

      type(line_t) :: line
      integer :: i

      call file%skip(1)
      call file%put('    L     STN     LAT     LONG    ELV DELAY     FMGC  XMGC KL  PRR  CALR IC      DATE HRMN  dt')
      do i = 1, size(network%stations)
         associate (station => network%stations(i))
            call line%whole(1, 5, i)
            call line%text(9, station%mute_mark//station%name)
            call line%whole(14, 16, station%degrees(1))
            call line%fixed(17, 21, 2, station%minutes(1))
            call line%text(22, station%hemisphere(1))
            call line%whole(23, 26, station%degrees(2))
            call line%fixed(27, 31, 2, station%minutes(2))
            call line%text(32, station%hemisphere(2))
            call line%whole(33, 37, station%elevation)
            call line%fixed(38, 43, 2, station%delay_s)
            call line%fixed(48, 52, 2, station%duration_correction)
            call line%fixed(55, 59, 2, station%amplitude_correction)
            call line%whole(61, 61, station%listed%instrument_class)
            call line%fixed(62, 66, 2, station%period_s)
            call line%fixed(67, 73, 2, station%listed%factor)
            call line%whole(75, 75, station%insists_on_calibration)
            call line%whole(81, 86, station%listed%date)
            call line%whole(87, 90, station%listed%hour_minute)
            call line%fixed(91, 96, 2, station%clock_s)
         end associate
         call file%put_line(line)
      end do
   end subroutine echo_stations

   subroutine echo_layers(file, crust)
      type(output_file_t), intent(inout) :: file
      type(crust_t), intent(in) :: crust

      type(line_t) :: line
      integer :: i

      call file%skip(3)
      call file%put('       CRUSTAL MODEL 1')
      call file%put('     VELOCITY     DEPTH')
      do i = 1, crust%layers
         call line%fixed(4, 13, 3, crust%speed_km_s(i))
         call line%fixed(14, 23, 3, crust%top_km(i))
         call file%put_line(line)
      end do
   end subroutine echo_layers

   subroutine echo_control(file, setup)
      type(output_file_t), intent(inout) :: file
      type(settings_t), intent(in) :: setup

      type(line_t) :: line
      integer :: numbers(7), switches(5), i

      call file%skip(3)
      call file%put(' KS Z XNEAR XFAR  POS   IQ  KMS  KFM IPUN IMAG   IR IPRN CODE   LATR      LONR')
      call line%whole(2, 2, setup%first_column)
      call line%fixed(3, 6, 0, setup%trial_depth_km)
      call line%fixed(7, 11, 0, setup%near_km)
      call line%fixed(12, 16, 0, setup%far_km)
      call line%fixed(17, 21, 2, setup%vp_vs)
      numbers = [setup%worst_counted_quality, setup%missing_stations, setup%least_first_motions, setup%punch_mode, &
         setup%magnitude_choice, setup%flat_response, setup%print_level]
      do i = 1, size(numbers)
         call line%whole(17 + 5*i, 21 + 5*i, numbers(i))
      end do
      switches = [setup%wide_plot, setup%auxiliary_rms, setup%azimuth_weighting, setup%sort_by_distance, &
         setup%page_per_event]
      do i = 1, size(switches)
         call line%whole(56 + i, 56 + i, switches(i))
      end do
      do i = 1, 2
         call line%whole(52 + 10*i, 55 + 10*i, setup%trial_degrees(i))
         call line%fixed(56 + 10*i, 61 + 10*i, 2, setup%trial_minutes(i))
      end do
      call file%put_line(line)
   end subroutine echo_control

end module setup_echo

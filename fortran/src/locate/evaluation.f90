!> Residuals, derivatives, weights and misfit of a trial hypocentre.
module evaluation
   use arithmetic, only: sp, is_finite
   use crusts, only: crust_t
   use events, only: event_t, readings_t, readings_of
   use geometry, only: offsets, azimuth_deg
   use networks, only: network_t
   use settings, only: settings_t, instruction_t, outlier_rms_s
   use sorting, only: restore_order
   use travel_times, only: receivers_t, ray_t, receivers_at, first_arrivals
   use weighting, only: taper_by_distance, normalise, balance_quadrants, damp_outliers, least_readings
   implicit none(type, external)
   private
   public :: data_set_t, hypocentre_t, trial_t, prepare

   !> What all events of a data set share.
   type :: data_set_t
      type(settings_t) :: setup
      type(network_t) :: network
      type(crust_t) :: crust
   end type data_set_t

   type :: hypocentre_t
      real(sp) :: latitude_min = 0, longitude_min = 0, depth_km = 0
      real(sp) :: origin_s = 0  !! from the start of the event's hour
   end type hypocentre_t

   !> An event's readings as seen from one hypocentre.
   type :: trial_t
      type(hypocentre_t) :: at
      integer :: iteration = 1
      type(readings_t) :: readings
      type(receivers_t) :: receivers
      ! By card:
      integer, allocatable :: station(:)
      real(sp), allocatable :: distance_km(:)
      real(sp), allocatable :: azimuth_deg(:)  !! valid after `find_azimuths`
      type(ray_t), allocatable :: rays(:)
      ! By reading:
      real(sp), allocatable :: slope_s_km(:, :)  !! (east, north, down; reading)
      real(sp), allocatable :: residual_s(:), weight(:)
      logical, allocatable :: is_outlier(:)
      integer :: used = 0  !! readings with weight
      real(sp) :: timed_weight = 0, bias_s = 0, misfit_s2 = 0
      real(sp), allocatable, private :: latitude_min(:), longitude_min(:), east_km(:), north_km(:)
      integer, allocatable, private :: by_azimuth(:)
      logical, private :: has_azimuths = .false.
   contains
      procedure, non_overridable :: weigh, measure, shift_origin, find_bias, mean_square, is_usable, &
         find_azimuths, widest_gap, counts, weighted_azimuths
   end type trial_t

contains

   pure subroutine prepare(trial, set, event, instruction)
      type(trial_t), intent(out) :: trial
      type(data_set_t), intent(in) :: set
      type(event_t), intent(in) :: event
      type(instruction_t), intent(in) :: instruction

      integer :: cards, n, i

      trial%readings = readings_of(event, set%network, set%setup%vp_vs, any(instruction%use_s == [1, 6]))
      cards = event%card_count
      n = trial%readings%count
      allocate (trial%station(cards), trial%latitude_min(cards), trial%longitude_min(cards), trial%by_azimuth(cards))
      trial%station(:) = event%cards(:cards)%station
      trial%latitude_min(:) = set%network%stations(trial%station)%latitude_min
      trial%longitude_min(:) = set%network%stations(trial%station)%longitude_min
      trial%receivers = receivers_at(set%crust, set%network%stations(trial%station)%depth_km)
      trial%by_azimuth(:) = [(i, i=1, cards)]
      allocate (trial%east_km(cards), trial%north_km(cards), trial%distance_km(cards), trial%azimuth_deg(cards), &
         trial%rays(cards), trial%slope_s_km(3, n), trial%residual_s(n), trial%weight(n))
      allocate (trial%is_outlier(n), source=.false.)
   end subroutine prepare

   !> Residuals, derivatives and weights at the current hypocentre and iteration.
   pure subroutine weigh(trial, set)
      class(trial_t), intent(inout) :: trial
      type(data_set_t), intent(in) :: set

      real(sp) :: gap_deg, gap_end_deg

      call find_residuals(trial, set%crust)
      trial%weight(:) = trial%readings%prior_weight
      if (trial%iteration >= 2) then
         call taper_by_distance(set%setup%near_km, set%setup%far_km, trial%readings%card, trial%distance_km, trial%weight)
      end if
      call normalise(trial%weight, trial%used)
      if (trial%used < least_readings) return
      if (trial%iteration >= 3 .and. set%setup%azimuth_weighting /= 0) then
         call trial%find_azimuths(set%network)
         call trial%widest_gap(gap_deg, gap_end_deg)
         call balance_quadrants(gap_deg, gap_end_deg, trial%used, trial%readings%card, trial%azimuth_deg, trial%weight)
      end if
      call damp_outliers(set%setup%test(outlier_rms_s), trial%residual_s, trial%weight, trial%used, trial%is_outlier)
   end subroutine weigh

   pure subroutine find_residuals(trial, crust)
      type(trial_t), intent(inout) :: trial
      type(crust_t), intent(in) :: crust

      real(sp), dimension(size(trial%station)) :: reach_km, east_s_km, north_s_km
      integer :: i, card

      call offsets(trial%at%latitude_min, trial%at%longitude_min, trial%latitude_min, trial%longitude_min, &
         trial%east_km, trial%north_km, trial%distance_km)
      trial%has_azimuths = .false.
      reach_km = max(trial%distance_km, 0.01)
      call first_arrivals(crust, trial%receivers, trial%at%depth_km, reach_km, trial%rays)
      east_s_km = -trial%rays%per_distance_s_km*trial%east_km/reach_km
      north_s_km = -trial%rays%per_distance_s_km*trial%north_km/reach_km
      do i = 1, trial%readings%count
         card = trial%readings%card(i)
         associate (scale => trial%readings%scale(i), observed_s => trial%readings%observed_s(i), &
            delay_s => trial%readings%delay_s(i), time_s => trial%rays(card)%time_s)
            trial%slope_s_km(1, i) = scale*east_s_km(card)
            trial%slope_s_km(2, i) = scale*north_s_km(card)
            trial%slope_s_km(3, i) = scale*trial%rays(card)%per_depth_s_km
            if (trial%readings%timed(i)) then
               trial%residual_s(i) = observed_s - scale*time_s - trial%at%origin_s - scale*delay_s
            else
               trial%residual_s(i) = observed_s - scale*(delay_s + time_s)
            end if
         end associate
      end do
   end subroutine find_residuals

   !> The misfit about the mean residual. In the first iteration the origin time absorbs that mean.
   pure subroutine measure(trial)
      class(trial_t), intent(inout) :: trial

      call trial%find_bias()
      if (trial%iteration == 1) then
         call trial%shift_origin((trial%bias_s))
         trial%misfit_s2 = trial%mean_square(0.0)
         call trial%find_bias()
      else
         trial%misfit_s2 = trial%mean_square(trial%bias_s)
      end if
   end subroutine measure

   pure subroutine shift_origin(trial, shift_s)
      class(trial_t), intent(inout) :: trial
      real(sp), intent(in) :: shift_s

      trial%at%origin_s = trial%at%origin_s + shift_s
      where (trial%readings%timed) trial%residual_s = trial%residual_s - shift_s
   end subroutine shift_origin

   !> The weighted mean residual of the readings that have an absolute time.
   pure subroutine find_bias(trial)
      class(trial_t), intent(inout) :: trial

      real(sp) :: total_weight, total_s
      integer :: i

      total_weight = 0
      total_s = 0
      do i = 1, trial%readings%count
         if (.not. trial%readings%timed(i)) cycle
         total_weight = total_weight + trial%weight(i)
         total_s = total_s + trial%residual_s(i)*trial%weight(i)
      end do
      trial%timed_weight = total_weight
      trial%bias_s = 0
      if (total_weight > 0) trial%bias_s = total_s/total_weight
   end subroutine find_bias

   pure real(sp) function mean_square(trial, bias_s)
      class(trial_t), intent(in) :: trial
      real(sp), intent(in) :: bias_s

      real(sp) :: residual_s
      integer :: i

      mean_square = 0
      do i = 1, trial%readings%count
         residual_s = trial%residual_s(i) - merge(bias_s, 0.0, trial%readings%timed(i))
         mean_square = mean_square + residual_s*(residual_s*trial%weight(i))
      end do
      mean_square = mean_square/real(trial%used, sp)
   end function mean_square

   !> Whether enough readings have weight, and the arithmetic stayed finite.
   pure logical function is_usable(trial)
      class(trial_t), intent(in) :: trial

      is_usable = trial%used >= least_readings .and. is_finite(trial%misfit_s2) .and. is_finite(trial%at%origin_s)
   end function is_usable

   !> Azimuths are costly, and most iterations do without them.
   pure subroutine find_azimuths(trial, network)
      class(trial_t), intent(inout) :: trial
      type(network_t), intent(in) :: network

      integer :: i

      if (trial%has_azimuths) return
      do i = 1, size(trial%station)
         trial%azimuth_deg(i) = azimuth_deg(trial%east_km(i), trial%north_km(i), network%stations(trial%station(i)), &
            network%unsigned)
      end do
      call restore_order(trial%azimuth_deg, trial%by_azimuth)
      trial%has_azimuths = .true.
   end subroutine find_azimuths

   !> Whether either reading of a card has weight.
   elemental logical function counts(trial, card)
      class(trial_t), intent(in) :: trial
      integer, intent(in) :: card

      counts = trial%weight(card) > 0
      if (counts .or. trial%readings%s_of_card(card) == 0) return
      counts = trial%weight(trial%readings%s_of_card(card)) > 0
   end function counts

   !> The azimuths of the cards that count, in ascending order.
   pure function weighted_azimuths(trial) result(sorted_deg)
      class(trial_t), intent(in) :: trial
      real(sp), allocatable :: sorted_deg(:)

      sorted_deg = pack(trial%azimuth_deg(trial%by_azimuth), trial%counts(trial%by_azimuth))
   end function weighted_azimuths

   !> The widest gap between cards that count, and the azimuth where it ends. The gap across north wins a tie.
   pure subroutine widest_gap(trial, gap_deg, end_deg)
      class(trial_t), intent(in) :: trial
      real(sp), intent(out) :: gap_deg, end_deg

      real(sp) :: sorted_deg(size(trial%station))
      integer :: i, n

      n = 0
      do i = 1, size(sorted_deg)
         if (.not. trial%counts(trial%by_azimuth(i))) cycle
         n = n + 1
         sorted_deg(n) = trial%azimuth_deg(trial%by_azimuth(i))
      end do
      gap_deg = 360
      end_deg = 0
      if (n == 0) return
      gap_deg = sorted_deg(1) + 360 - sorted_deg(n)
      end_deg = sorted_deg(1)
      do i = 2, n
         if (.not. sorted_deg(i) - sorted_deg(i - 1) > gap_deg) cycle
         gap_deg = sorted_deg(i) - sorted_deg(i - 1)
         end_deg = sorted_deg(i)
      end do
   end subroutine widest_gap

end module evaluation

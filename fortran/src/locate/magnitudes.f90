!> Local magnitudes from amplitudes (XMAG) and from signal durations (FMAG).
module magnitudes
   use arithmetic, only: sp
   use evaluation, only: data_set_t, trial_t
   use events, only: event_t, phase_card_t
   use networks, only: station_t
   use settings, only: duration_constant, duration_slope, duration_per_km
   implicit none(type, external)
   private
   public :: estimates_t, magnitudes_t, magnitudes_of, calibration_of

   !> The station magnitudes of one kind, by card.
   type :: estimates_t
      logical, allocatable :: exists(:)
      real(sp), allocatable :: value(:)
      integer :: count = 0
      real(sp) :: mean = 0, deviation = 0
   end type estimates_t

   type :: magnitudes_t
      type(estimates_t) :: amplitude, duration
      logical :: exists = .false.
      real(sp) :: value = 0
   end type magnitudes_t

   !> log10 of the response of instrument classes 1 to 8 relative to a Wood-Anderson, at ten frequencies per decade.
   real(sp), parameter :: response_curve(20, 8) = reshape([ &
      -0.02, 0.14, 0.30, 0.43, 0.55, 0.65, 0.74, 0.83, 0.92, 1.01, &
      1.11, 1.20, 1.30, 1.39, 1.47, 1.53, 1.56, 1.53, 1.43, 1.25, &
      1.05, 1.18, 1.29, 1.40, 1.49, 1.57, 1.63, 1.70, 1.77, 1.86, &
      1.96, 2.05, 2.14, 2.24, 2.33, 2.41, 2.45, 2.44, 2.36, 2.18, &
      -0.15, -0.01, 0.12, 0.25, 0.38, 0.53, 0.71, 0.90, 1.07, 1.23, &
      1.35, 1.45, 1.55, 1.65, 1.74, 1.81, 1.85, 1.84, 1.76, 1.59, &
      -0.13, 0.01, 0.14, 0.27, 0.41, 0.57, 0.75, 0.95, 1.14, 1.28, &
      1.40, 1.49, 1.58, 1.67, 1.76, 1.83, 1.87, 1.86, 1.78, 1.61, &
      0.66, 0.79, 0.90, 1.00, 1.08, 1.16, 1.23, 1.30, 1.38, 1.47, &
      1.57, 1.67, 1.77, 1.86, 1.95, 2.03, 2.07, 2.06, 1.98, 1.82, &
      0.55, 0.66, 0.76, 0.86, 0.93, 1.00, 1.07, 1.15, 1.25, 1.35, &
      1.46, 1.56, 1.66, 1.76, 1.85, 1.93, 1.97, 1.96, 1.88, 1.72, &
      0.17, 0.27, 0.35, 0.43, 0.49, 0.55, 0.63, 0.72, 0.83, 0.95, &
      1.08, 1.19, 1.30, 1.40, 1.50, 1.58, 1.62, 1.61, 1.53, 1.37, &
      0.42, 0.64, 0.84, 0.95, 1.04, 1.13, 1.24, 1.40, 1.50, 1.62, &
      1.73, 1.84, 1.94, 2.04, 2.14, 2.24, 2.31, 2.31, 1.92, 1.49], [20, 8])

contains

   pure function magnitudes_of(set, event, trial) result(sizes)
      type(data_set_t), intent(in) :: set
      type(event_t), intent(in) :: event
      type(trial_t), intent(in) :: trial
      type(magnitudes_t) :: sizes

      integer :: i

      allocate (sizes%amplitude%exists(event%card_count), sizes%duration%exists(event%card_count))
      allocate (sizes%amplitude%value(event%card_count), sizes%duration%value(event%card_count), source=0.0)
      do i = 1, event%card_count
         associate (card => event%cards(i), station => set%network%stations(event%cards(i)%station), &
            test => set%setup%test)
            call from_amplitude(card, station, trial%distance_km(i)**2 + trial%at%depth_km**2, &
               set%setup%flat_response /= 0, sizes%amplitude%value(i), sizes%amplitude%exists(i))
            sizes%duration%exists(i) = card%duration_s > 0
            if (card%duration_s > 0) sizes%duration%value(i) = test(duration_constant) &
               + test(duration_slope)*log10(card%duration_s) + test(duration_per_km)*trial%distance_km(i) &
               + station%duration_correction
         end associate
      end do
      call average(sizes%amplitude)
      call average(sizes%duration)
      call choose(set%setup%magnitude_choice, sizes)
   end function magnitudes_of

   pure real(sp) function calibration_of(card, station)
      type(phase_card_t), intent(in) :: card
      type(station_t), intent(in) :: station

      calibration_of = card%calibration
      if (card%calibration < 0.01 .or. station%insists_on_calibration == 1) calibration_of = station%current%factor
   end function calibration_of

   pure subroutine from_amplitude(card, station, range_km2, flat_response, magnitude, exists)
      type(phase_card_t), intent(in) :: card
      type(station_t), intent(in) :: station
      real(sp), intent(in) :: range_km2  !! squared distance from the hypocentre
      logical, intent(in) :: flat_response
      real(sp), intent(out) :: magnitude
      logical, intent(out) :: exists

      real(sp) :: calibration, period_s, response, decay, place
      integer :: class, k

      magnitude = 0
      calibration = calibration_of(card, station)
      period_s = merge(station%period_s, card%period_s, card%period_s < 0.01)
      class = station%current%instrument_class
      exists = range_km2 >= 1 .and. range_km2 <= 360000 .and. abs(card%amplitude) >= 0.01 &
         .and. calibration >= 0.01 .and. class >= 0 .and. class <= 8
      if (class > 0 .and. flat_response) exists = exists .and. period_s >= 0.033 .and. period_s <= 20
      if (class > 0 .and. .not. flat_response) exists = exists .and. period_s >= 0.05 .and. period_s <= 3
      if (.not. exists) return
      response = 0
      if (class > 0 .and. .not. flat_response) then
         place = 10*log10(1/period_s) + 6
         k = int(place)
         response = response_curve(k, class) &
            + (place - real(k, sp))*(response_curve(k + 1, class) - response_curve(k, class))
      end if
      decay = merge(0.15 - 0.80*log10(range_km2), 3.38 - 1.50*log10(range_km2), range_km2 < 40000)
      magnitude = (log10(abs(card%amplitude)/(2*calibration)) - response) - decay + station%amplitude_correction
   end subroutine from_amplitude

   pure subroutine average(estimates)
      type(estimates_t), intent(inout) :: estimates

      estimates%count = count(estimates%exists)
      if (estimates%count == 0) return
      estimates%mean = sum(estimates%value)/real(estimates%count, sp)
      estimates%deviation = &
         sqrt(max(sum(estimates%value**2)/real(estimates%count, sp) - estimates%mean**2 + 0.0000001, 0.0))
   end subroutine average

   pure subroutine choose(choice, sizes)
      integer, intent(in) :: choice  !! IMAG
      type(magnitudes_t), intent(inout) :: sizes

      logical :: by_amplitude, by_duration

      by_amplitude = sizes%amplitude%count > 0 .and. choice /= 1
      by_duration = sizes%duration%count > 0 .and. choice >= 1
      sizes%exists = by_amplitude .or. by_duration
      if (by_amplitude) sizes%value = sizes%amplitude%mean
      if (by_duration) sizes%value = sizes%duration%mean
      if (by_amplitude .and. by_duration) sizes%value = 0.5*(sizes%amplitude%mean + sizes%duration%mean)
   end subroutine choose

end module magnitudes
